"""The first routes, and better ones by ripping up a few links at a time."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ..model.clock import Clock
from .earlier import as_branches
from .links import Link
from .router.raster import BARRED
from .router.search import Path
from .spreading import spread
from .wires import BEND, CAREFUL, QUICK, TIGHT, Wires

# In the router's units of work. A large graph gets little for each link, and spends it on the worst.
_WORK_PER_LINK, _FEW = 40_000, 30
_MOST_WORK, _WORK_PER_LINK_BEYOND = 3_000_000, 200
# So much is spent on the first routes even when the time is up.
_WORK_PAST_THE_LIMIT = 12_000_000
_PASSES, _LAST_PASSES = 12, 4
_MOST_RIPPED = 4
# A gain below this is no reason for another pass.
_WORTHWHILE = BEND // 2


def route_all(wires: Wires, links: Sequence[Link], earlier: Mapping[int, Path], clock: Clock) -> None:
    """Earlier routes that still hold come first, then heavy links, then short ones."""
    for link in links if earlier else ():
        wires.keep(link, as_branches(link, earlier))
    waiting = [link for link in links if not link.branches]
    waiting.sort(key=lambda link: (-link.weight, _fewest_bends(link), _reach(link)))
    limit = wires.router.work + _WORK_PAST_THE_LIMIT
    for link in waiting:
        wires.route_somehow(link, is_late=wires.router.work > limit and clock.expired())


def improve(wires: Wires, clock: Clock, effort: float) -> None:
    """Wires may squeeze between others, as spreading makes room. What stays tight then moves out."""
    count, prices, cheap = len(wires.links), wires.prices, wires.prices.near_wire
    work = effort * min(_WORK_PER_LINK * (count + _FEW), _MOST_WORK + _WORK_PER_LINK_BEYOND * count)
    links = [link for link in wires.links if not (link.is_kept or link.is_locked)]
    spread(wires, [link for link in links if link.flaws or not _is_straight_and_centred(link)])
    _rip_up(wires, links, clock, work, round(effort * _PASSES))
    crossing, prices.crossing, prices.near_wire = prices.crossing, 0, TIGHT
    tight = [
        link for link in links if link.flaws >= cheap and not clock.expired() and _judge(wires, link) >= TIGHT
    ]
    prices.crossing = crossing
    _rip_up(wires, tight, clock, work / 3, round(effort * _LAST_PASSES))
    prices.near_wire = cheap


def _rip_up(wires: Wires, links: list[Link], clock: Clock, work: float, passes: int) -> None:
    """The worst links come first. After the first pass, each takes some others along."""
    limit, changed = wires.router.work + work, dict[Link, None]()
    failures = dict.fromkeys(links, 0)
    for number in range(passes):
        links = [link for link in links if failures[link] < _patience(link, passes)]
        for link in sorted(links, key=lambda link: -link.flaws):
            if wires.router.work > limit or clock.expired():
                spread(wires, changed)
                return
            company = _company(wires, link) if number else [link]
            gain = _reroute(wires, company)
            failures[link] = 0 if gain > _WORTHWHILE else failures[link] + 1
            changed.update(dict.fromkeys(company if gain >= 0 else ()))
        if number in (0, 3, passes - 1):
            spread(wires, changed)
            changed.clear()


def _patience(link: Link, passes: int) -> int:
    """How many vain attempts in a row a link is worth."""
    if link.flaws >= BEND:
        return 1 + passes // 2
    return 1 + passes // 4 if _bends(link) > _fewest_bends(link) else 0


def _judge(wires: Wires, link: Link) -> int:
    wires.lay(link, wires.lift_and_judge(link)[0])
    return link.flaws


def _is_straight_and_centred(link: Link) -> bool:
    path = link.branches[0][1]
    across = int(path[0][1] == path[1][1])
    return len(path) == len(link.ends) == 2 and all(
        end.middle(across) == path[0][across] for end in link.ends
    )


def _company(wires: Wires, link: Link) -> list[Link]:
    """The link, and some of those that are in its way or at its nodes."""
    rng = wires.rng
    pool = wires.met_by(link, 0 if rng.random() < 0.7 else wires.site.gap - 2)
    at_ends = [other for end in link.ends for other in wires.links_at[end.node]]
    pool += rng.choices(at_ends, k=1 + len(pool) // 2 + (not pool))
    others = (rng.choice(pool) for _ in range(rng.randint(1, _MOST_RIPPED)))
    return list(dict.fromkeys([link, *(each for each in others if not (each.is_kept or each.is_locked))]))


def _reroute(wires: Wires, links: list[Link]) -> int:
    """Route them anew in this order. Returns the gain, or -1 if there was a loss and all is as before."""
    lifted = [(*wires.lift_and_judge(link), link.flaws) for link in links]
    gain = min(sum(price for _, price, _ in lifted), BARRED - 1)
    for link, (branches, _, flaws) in zip(links, lifted, strict=True):
        effort = CAREFUL if flaws >= BEND or link is not links[0] else QUICK
        gain -= wires.route(link, effort, branches, vary=True, limit=gain + 1)
        if gain < 0:
            for each in links:
                wires.lift(each)
            for each, (branches, _, flaws) in zip(links, lifted, strict=True):
                each.flaws = flaws
                wires.lay(each, branches)
            return -1
    return gain


def _bends(link: Link) -> int:
    return sum(len(path) - 2 for _, path in link.branches)


def _fewest_bends(link: Link) -> int:
    """It is only a guide: ports may need more, and a net is always worth another try."""
    if len(link.ends) > 2:
        return -1
    one, other = link.ends
    if one.node == other.node:
        return 2
    return int(
        not any(one.low(axis) <= other.high(axis) and other.low(axis) <= one.high(axis) for axis in (0, 1))
    )


def _reach(link: Link) -> int:
    root = link.ends[0]
    return max(abs(end.middle(0) - root.middle(0)) + abs(end.middle(1) - root.middle(1)) for end in link.ends)
