"""The public surface in the terms of the snapshots, read through public names only."""

import csv
import inspect
import io
import json
import shutil
import urllib.error
import urllib.request
from pathlib import Path

import click

HERE = Path(__file__).resolve().parent
FILES = HERE / "files"
FILES_0_2_0 = HERE / "files-0.2.0"
SOURCES = "--catalog catalog.csv --catalog catalog.yaml --rules rules.yaml --prices prices.csv"
# Objects whose keys are the user's own names, or are free to change.
_BY_NAME = ("axes", "figures", "gears.figures", "options", "joints", "series.loads", "series.joints")
_OPAQUE = ("changes", "display", "data", "symbols")


def copy_of_stored_files(folder):
    """Those of all releases, side by side, since later ones name earlier ones."""
    for stored in (FILES, FILES_0_2_0):
        shutil.copytree(stored, folder, dirs_exist_ok=True)
    return folder


def broken(released, current):
    """What a caller of the release would miss. Both map names to traits, and `parent.name` lies within `parent`."""
    faults = [f"{name} is gone" for name in released if name not in current]
    for name, traits in current.items():
        if name not in released:
            parent = name.rpartition(".")[0]
            if "required" in traits and (not parent or parent in released):
                faults.append(f"{name} is new and required")
            continue
        before = released[name]
        faults += [f"{name} lost {trait}" for trait in before if trait not in (*traits, "required")]
        narrowing = ["required"] + ["default="] * ("required" not in before)
        narrowing += ["choice="] * (not any(trait.startswith("choice=") for trait in before))
        faults += [f"{name} gained {t}" for t in traits if t not in before and t.startswith(tuple(narrowing))]
    return faults


def _text(value):
    if isinstance(value, list | tuple):
        return "|".join(map(_text, value))
    return f"{value:g}" if isinstance(value, float) else str(value)


def _default(value):
    return [f"default={_text(value)}"] if isinstance(value, str | int | float | list | tuple) and _text(value) else []


def parameters_of(function):
    """Each parameter's kind, its place if it can be given by position, and its default."""
    return {
        each.name: [
            each.kind.name.lower() + ("" if each.kind in (each.KEYWORD_ONLY, each.VAR_KEYWORD) else f"={place}"),
            *([] if each.default is each.empty else [f"default={each.default!r}"]),
            *["required"] * (each.default is each.empty and each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD)),
        ]
        for place, each in enumerate(inspect.signature(function).parameters.values())
    }


def fields_of(schema, root, name=""):
    """The dotted keys of a JSON Schema with their traits. A list stands for its items."""
    found = {}

    def visit(node, key):
        if "$ref" in node:
            target = root
            for part in node["$ref"].split("/")[1:]:
                target = target[part]
            visit(target, key)
        choices = [f"choice={choice}" for choice in node.get("enum", ())]
        found.setdefault(key, []).extend(_default(node.get("default")) + choices)
        for part in (*node.get("anyOf", ()), *node.get("oneOf", ()), *node.get("allOf", ()), node.get("items")):
            if part:
                visit(part, key)
        for child, part in node.get("properties", {}).items():
            path = f"{key}.{child}".lstrip(".")
            found.setdefault(path, []).extend(["required"] * (child in node.get("required", ())))
            visit(part, path)

    visit(schema, name)
    return {key: list(dict.fromkeys(traits)) for key, traits in found.items() if key}


def flags_of(main, words):
    """A command's arguments by place and its flags by each spelling."""
    command, context = main, click.Context(main, **main.context_settings)
    for word in words:
        command = command.get_command(context, word)
        assert command, f"there is no command {word}"
        context = click.Context(command, context)
    found, place = {}, 0
    for each in command.get_params(context):
        traits = ["required"] * each.required + [f"choice={choice}" for choice in getattr(each.type, "choices", ())]
        if isinstance(each, click.Argument):
            place += 1
            found[f"argument {place}"] = [each.name, f"values={each.nargs}", *traits, *_default(each.default)]
            continue
        traits += ["flag" if each.is_flag else "value", *["multiple"] * each.multiple]
        traits += [f"negative={name}" for name in each.secondary_opts]
        if each.secondary_opts or each.default is not False:
            traits += _default(each.default)
        found |= {name: traits + [other for other in each.opts if other != name] for name in each.opts}
    return found


def routes_of(openapi):
    """By "METHOD path", the path and query parameters and the fields of the body."""
    routes = {}
    for path, methods in openapi["paths"].items():
        for method, route in methods.items():
            body = route.get("requestBody", {}).get("content", {}).get("application/json", {})
            fields = fields_of(body.get("schema", {}), openapi)
            for each in route.get("parameters", ()):
                name = f"{each['in']} {each['name']}"
                fields |= fields_of(each["schema"], openapi, name)
                fields[name] += ["required"] * each["required"]
            routes[f"{method.upper()} {path}"] = fields
    return routes


def keys_of(value, path="", found=None):
    """By the dotted path of each object in some JSON, its keys. A list stands for its items."""
    found = {} if found is None else found
    if isinstance(value, list):
        for item in value:
            keys_of(item, path, found)
    elif isinstance(value, dict) and path.rpartition(".")[2] not in _OPAQUE:
        found.setdefault(path or ".", {}).update(dict.fromkeys(value))
        for key, item in value.items():
            keys_of(item, f"{path}.*" if path in _BY_NAME else f"{path}.{key}".lstrip("."), found)
    return found


def missing_keys(released, value):
    found = keys_of(value)
    return [
        f"{path}: {key}" for path, keys in released.items() for key in keys.split() if key not in found.get(path, ())
    ]


def by_attribute(result, dumped):
    """The same JSON, with only those keys that the returned object has as attributes."""
    if isinstance(dumped, list):
        return [by_attribute(*pair) for pair in zip(result, dumped, strict=True)]
    if not isinstance(dumped, dict):
        return dumped
    if isinstance(result, dict):
        return {key: by_attribute(result[key], item) for key, item in dumped.items()}
    names = {key: "start" if key == "from" else key for key in dumped}
    return {
        key: by_attribute(getattr(result, name), dumped[key]) for key, name in names.items() if hasattr(result, name)
    }


def rows_of(text):
    return list(csv.DictReader(io.StringIO(text)))


def send(server, route, body=None):
    """The status, media type and content of the answer to "METHOD path"."""
    method, path = route.split()
    data = json.dumps(body).encode() if isinstance(body, dict) else body
    request = urllib.request.Request(server + path, data, {"Content-Type": "application/json"}, method=method)
    try:
        response = urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=120)
    except urllib.error.HTTPError as refusal:
        response = refusal
    with response:
        kind, content = response.headers.get_content_type(), response.read()
        return response.status, kind, json.loads(content) if kind == "application/json" else content
