"""Which inputs mean the same in two analyses, so that one calculation can take them from another."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from designer.core import catalogue
from designer.core.analysis import Feed
from designer.core.inputs import Field, Number
from designer.core.record import Record, all_of
from designer.project import links


def shared(one: str, other: str) -> list[str]:
    """The inputs that mean the same in two analyses of one tab."""
    ours, theirs = (catalogue.find(type).inputs.fields for type in (one, other))
    return [name for name, field in theirs.items() if name in ours and _are_alike(field, ours[name])]


def _are_alike(one: Field, other: Field) -> bool:
    if isinstance(one, Number) and isinstance(other, Number):
        return one.kind.name == other.kind.name and (one.symbol == other.symbol or one.label == other.label)
    same_choices = getattr(other, "options", {}).keys() <= getattr(one, "options", {}).keys()
    return type(one) is type(other) and one.label == other.label and same_choices


def is_safe_to_share(ours: Field, theirs: Field) -> bool:
    """An input that is only alike may switch an analysis to another way of working. A number with a default cannot."""
    return ours is theirs or (isinstance(ours, Number) and ours.default is not None)


def is_empty_alike(ours: Field | None, theirs: Field) -> bool:
    """Whether leaving it empty means the same in both. Elsewhere a load that went missing would become no load."""
    return ours is theirs and theirs.optional


@cache
def _taken_from(source: str, follower: str) -> dict[str, str]:
    """The source's inputs that a new follower takes if they are given, by the input that follows each."""
    if source == follower:
        return {}
    ours, theirs = (catalogue.find(type).inputs.fields for type in (follower, source))
    if feeds := [feed for feed in catalogue.find(source).feeds if feed.type == follower]:
        return {name: input for name, input in feeds[0].inputs.items() if name in ours}
    if catalogue.tab_of(source) != catalogue.tab_of(follower):
        return {}
    return {name: name for name in shared(source, follower) if is_safe_to_share(ours[name], theirs[name])}


def follows_closely(inputs: Mapping[str, Any], id: str) -> bool:
    """Whether most of these inputs follow that calculation."""
    return 2 * sum(links.is_link(given) and given.get("from") == id for given in inputs.values()) > len(inputs)


def _extras_left_behind(inputs: Mapping[str, Any], record: Record, id: str, source: Record) -> list[str]:
    def is_followed(feed: Feed) -> bool:
        name, result = next(iter(feed.results.items()))
        return feed.type == record.type and inputs.get(name) == {"from": id, "result": result}

    feeds = filter(is_followed, catalogue.find(source.type).feeds)
    return [name for feed in feeds for name, result in feed.extras.items() if result in source.results]


def left_behind(inputs: Mapping[str, Any], record: Record, id: str, source: Record) -> list[str]:
    """The labels of inputs that the source was given, and that this follower of its inputs leaves to their defaults."""
    ours, theirs = record.inputs, source.inputs
    follows = any(link.get("from") == id and link.get("input") == path for path, link in links.found(inputs).items())
    if not follows or ours is None or theirs is None:
        return []
    given = [
        name
        for name, input in _taken_from(source.type, record.type).items()
        if name not in inputs
        and input not in (*theirs.assumed, *source.unused, *source.from_example)
        and getattr(theirs, input) is not None
        and not all_of(getattr(ours, name) == getattr(theirs, input))
    ]
    given += (name for name in _extras_left_behind(inputs, record, id, source) if name not in inputs)
    return [ours.fields[name].label for name in given if ours.applies(ours.fields[name])]
