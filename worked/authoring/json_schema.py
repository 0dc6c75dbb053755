"""JSON Schemas for editors, generated from the models that read the files."""

import json

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from worked.assignments.assignment import AssignmentEntry
from worked.problem.schema import ProblemEntry


class _ForEditors(GenerateJsonSchema):
    """Leaves out what only the models need: titles made from names, and None for "not given"."""

    def field_title_should_be_set(self, schema: object) -> bool:
        return False

    def nullable_schema(self, schema: core_schema.NullableSchema) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])

    def default_schema(self, schema: core_schema.WithDefaultSchema) -> JsonSchemaValue:
        if not schema.get("default"):
            return self.generate_inner(schema["schema"])
        return super().default_schema(schema)


def json_schema(file: str) -> str:
    model = AssignmentEntry if file == "assignment" else ProblemEntry
    schema = model.model_json_schema(schema_generator=_ForEditors)
    whole = {"$schema": _ForEditors.schema_dialect, **schema, "title": f"worked {file} file"}
    return json.dumps(whole, indent=2) + "\n"
