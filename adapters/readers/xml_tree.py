"""XML as a tree whose tags and attributes are in lower case and without prefixes."""

from __future__ import annotations

import re
from collections import Counter
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from .bad_input import BadInput
from .limits import MAX_ENTITY_TEXT, MAX_PARTS, check_counts, check_depth, check_limit

_REFERENCE = re.compile(r"&(?!(?:amp|lt|gt|quot|apos);)([^#;&\s]+);")


def parse_xml(text: str) -> Element:
    check_limit(text.count("<") - text.count("</"), MAX_PARTS, "XML elements")
    check_counts(*(len(re.findall(rf"<(?i:{tag})[\s>]", text)) for tag in ("node", "edge")))
    builder, parser, depth, expanded = TreeBuilder(), expat.ParserCreate(), 0, 0
    uses = Counter(match[1] for match in _REFERENCE.finditer(text)) if "<!ENTITY" in text else Counter()

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        depth += 1
        check_depth(depth)
        builder.start(_plain(tag), {name.lower(): value for name, value in attributes.items()})

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(_plain(tag))

    def declare_entity(name: str, _: bool, value: str | None, *__: object) -> None:
        nonlocal expanded
        if value is None or "<" in value or _REFERENCE.search(value):
            raise BadInput(
                f"the XML entity {name!r:.40} is past a limit: entities may hold only plain text",
                parser.CurrentLineNumber,
            )
        expanded += len(value) * uses[name]
        check_limit(expanded, MAX_ENTITY_TEXT, "characters from XML entities")

    def skip_entity(name: str, _: bool) -> None:
        raise BadInput(f"the XML entity {name!r:.40} is not defined", parser.CurrentLineNumber)

    parser.buffer_text = parser.specified_attributes = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = builder.data
    parser.EntityDeclHandler, parser.SkippedEntityHandler = declare_entity, skip_entity
    try:
        # XML allows nothing before its declaration, and that has done its work once the text is decoded.
        parser.Parse(re.sub(r"(?i)\A(\s*)<\?xml\s[^>]*>", r"\1", text), True)
    except expat.ExpatError as error:
        raise BadInput(f"syntax error in line {error.lineno}: {expat.ErrorString(error.code)}") from None
    return builder.close()


def required(element: Element, attribute: str) -> str:
    if (value := element.get(attribute)) is None:
        others = "".join(f' {name}="{value:.30}"' for name, value in list(element.items())[:3])
        raise BadInput(f'<{element.tag}{others}> has no "{attribute}"')
    return value


def _plain(tag: str) -> str:
    return tag.rpartition(":")[2].lower()
