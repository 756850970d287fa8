"""The first routes, and better ones by ripping up a few links at a time."""

from __future__ import annotations

from collections.abc import Mapping

from ..model.clock import Clock
from ..topology.crossings.planar_map import MAX_CROSSINGS
from .links import Link
from .router.search import Path
from .spreading import spread
from .wires import BEND, CAREFUL, QUICK, Wires

# In the router's units of work, for a whole graph and for each of its links.
_WORK, _WORK_PER_LINK = 3_000_000, 25_000
_PASSES, _LAST_PASSES = 12, 4
_MOST_RIPPED = 4
# A gain below this is no reason for another pass.
_WORTHWHILE = BEND // 2
_LINKS_BETWEEN_COUNTS = 8


def route_all(wires: Wires, earlier: Mapping[int, Path]) -> None:
    """Earlier routes that still hold come first, then heavy links, then short ones."""
    for link in wires.links if earlier else ():
        if len(link.ends) == 2 and (route := earlier.get(next(iter(link.edges)))):
            wires.keep(link, route)
    waiting = [link for link in wires.links if not link.branches]
    waiting.sort(key=lambda link: (-link.weight, _fewest_bends(link), _reach(link)))
    crossings = 0
    for index, link in enumerate(waiting):
        wires.route_somehow(link)
        if not index % _LINKS_BETWEEN_COUNTS and len(link.ends) == 2:
            strangers = (other for other in wires.met_by(link, 0) if not _share_port(link, other))
            crossings += _LINKS_BETWEEN_COUNTS * sum(1 for _ in strangers)
            if crossings > MAX_CROSSINGS:
                raise ValueError(
                    "the graph is too tangled for its fixed places: it gets more than the limit of "
                    f"{MAX_CROSSINGS:,} crossings; fix fewer nodes, or pass pos alone"
                )


def improve(wires: Wires, clock: Clock, effort: float) -> None:
    """At first wires may squeeze between others, as spreading makes room. Then what is still tight moves out."""
    work = effort * (_WORK + _WORK_PER_LINK * len(wires.links))
    prices, cheap = wires.prices, wires.prices.near_wire
    spread(wires)
    _rip_up(wires, clock, work, round(effort * _PASSES), cheap)
    prices.near_wire = 9 * BEND
    _rip_up(wires, clock, work / 3, round(effort * _LAST_PASSES), prices.near_wire)
    prices.near_wire = cheap


def _rip_up(wires: Wires, clock: Clock, work: float, passes: int, flaw: int) -> None:
    """Work on the links that have a flaw of this price. At the low price, also on those with spare bends."""
    limit, is_loose = wires.router.work + work, flaw < BEND
    links = [link for link in wires.links if not (link.is_kept or link.is_locked)]
    failures, is_spread = dict.fromkeys(links, 0), True
    for number in range(passes):
        has_gained, troubled = False, []
        for link in links:
            if wires.router.work > limit:
                break
            flaws = _flaws(wires, link, is_loose)
            if flaws < flaw and not (is_loose and _bends(link) > _fewest_bends(link)):
                continue
            troubled.append(link)
            if failures[link] > (passes // 2 if flaws >= BEND else passes // 4):
                continue
            if clock.expired():
                limit = 0
                break
            if _reroute(wires, _company(wires, link) if number else [link]) > _WORTHWHILE:
                has_gained, failures[link] = True, 0
            else:
                failures[link] += 1
            is_spread = False
        links = troubled
        if has_gained and number in (0, 3):
            spread(wires)
            is_spread = True
    if not is_spread:
        spread(wires)


def _flaws(wires: Wires, link: Link, counts_crossings: bool) -> int:
    crossing = wires.prices.crossing
    wires.prices.crossing *= counts_crossings
    branches, _, flaws = wires.lift_and_judge(link)
    wires.lay(link, branches)
    wires.prices.crossing = crossing
    return flaws


def _company(wires: Wires, link: Link) -> list[Link]:
    """The link, and some of those that are in its way or at its nodes."""
    rng = wires.rng
    pool = wires.met_by(link, 0 if rng.random() < 0.7 else wires.site.gap - 2)
    at_ends = [other for end in link.ends for other in wires.links_at[end.node]]
    pool += rng.choices(at_ends, k=1 + len(pool) // 2 + (not pool))
    others = (rng.choice(pool) for _ in range(rng.randint(1, _MOST_RIPPED)))
    return list(dict.fromkeys([link, *(each for each in others if not (each.is_kept or each.is_locked))]))


def _reroute(wires: Wires, links: list[Link]) -> int:
    """Route them anew in this order, and undo that if it is worse. Returns the gain."""
    lifted = [wires.lift_and_judge(link) for link in links]
    gain = sum(price for _, price, _ in lifted)
    for link, (branches, _, flaws) in zip(links, lifted, strict=True):
        gain -= wires.route(
            link, CAREFUL if flaws >= BEND or link is not links[0] else QUICK, branches, vary=True
        )
        if gain < 0 or not link.branches:
            for each in links:
                wires.lift(each)
            for each, (branches, _, _) in zip(links, lifted, strict=True):
                wires.lay(each, branches)
            return 0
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


def _share_port(link: Link, other: Link) -> bool:
    return any(end.port >= 0 and end.port == each.port for end in link.ends for each in other.ends)
