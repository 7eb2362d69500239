"""Prints the TypeScript declarations of the server's requests and answers, from its OpenAPI file.

The page's own routes are left out of the file that the server publishes, so they are put in here.
"""

import json
import sys
from collections.abc import Iterator
from typing import Any

from fastapi import APIRouter
from fastapi.routing import APIRoute

from configurator.web.app import create_app

Schema = dict[str, Any]
_PREFIX = "/api/v1/"
_SIMPLE_TYPES = {"string": "string", "integer": "number", "number": "number", "boolean": "boolean", "null": "null"}


def openapi_of_all_routes() -> Schema:
    for name, module in list(sys.modules.items()):
        router = getattr(module, "router", None) if name.startswith("configurator.web.") else None
        if isinstance(router, APIRouter):
            router.include_in_schema = True
            for route in router.routes:
                if isinstance(route, APIRoute):
                    route.include_in_schema = True
    return create_app().openapi()


def type_name(reference: str) -> str:
    return reference.rpartition("/")[2].replace("-", "")


def type_of(schema: Schema | bool) -> str:
    if isinstance(schema, bool):
        return "unknown"
    if "$ref" in schema:
        return type_name(schema["$ref"])
    if "const" in schema:
        return json.dumps(schema["const"])
    if "enum" in schema:
        return " | ".join(map(json.dumps, schema["enum"]))
    if "anyOf" in schema:
        return " | ".join(dict.fromkeys(map(type_of, schema["anyOf"])))
    if "prefixItems" in schema:
        return f"[{', '.join(map(type_of, schema['prefixItems']))}]"
    if schema.get("type") == "array":
        return f"Array<{type_of(schema.get('items', True))}>"
    if schema.get("type") == "object":
        return f"Record<string, {type_of(schema.get('additionalProperties', True))}>"
    return _SIMPLE_TYPES.get(schema.get("type", ""), "unknown")


def model_lines(name: str, schema: Schema, is_request: bool) -> Iterator[str]:
    """A request may leave out a field that has a default, whereas an answer has all its fields."""
    if "properties" not in schema:
        yield f"type {name} = {type_of(schema)};"
        return
    yield f"interface {name} {{"
    for field, described in schema["properties"].items():
        is_optional = is_request and field not in schema.get("required", [])
        yield f"  {json.dumps(field)}{'?' if is_optional else ''}: {type_of(described)};"
    yield "}"


def routes_of(openapi: Schema, method: str) -> Iterator[tuple[str, Schema]]:
    """A path such as export.{kind} gives a route for each kind."""
    for path, operations in openapi["paths"].items():
        if method not in operations:
            continue
        routes = [path.removeprefix(_PREFIX)]
        for parameter in operations[method].get("parameters", []):
            values = parameter["schema"].get("enum")
            if values and parameter["in"] == "path":
                routes = [route.replace(f"{{{parameter['name']}}}", value) for route in routes for value in values]
        for route in routes:
            yield route, operations[method]


def body_type(operation: Schema) -> str:
    content = operation.get("requestBody", {}).get("content", {})
    return type_of(content["application/json"]["schema"]) if "application/json" in content else "Blob"


def answer_type(operation: Schema) -> str:
    contents = operation["responses"]["200"].get("content", {})
    return " | ".join(type_of(content["schema"]) for content in contents.values()) or "unknown"


def declarations(openapi: Schema) -> Iterator[str]:
    posts = dict(routes_of(openapi, "post"))
    requests = set(map(body_type, posts.values()))
    for reference, schema in openapi["components"]["schemas"].items():
        name = type_name(reference)
        yield from model_lines(name, schema, is_request=name in requests)
    yield "interface Posts {"
    for route, operation in posts.items():
        yield f"  {json.dumps(route)}: {{ body: {body_type(operation)}; answer: {answer_type(operation)} }};"
    yield "}"
    yield "interface Gets {"
    for route, operation in routes_of(openapi, "get"):
        yield f"  {json.dumps(route)}: {answer_type(operation)};"
    yield "}"


if __name__ == "__main__":
    print("// Written by declare_api.py at each check.")
    print("declare namespace Api {", *declarations(openapi_of_all_routes()), sep="\n  ")
    print("}")
