"""The HTTP API: its routes, its bodies and its OpenAPI description."""
