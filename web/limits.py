"""How much the server takes and keeps. docs/api.md and docs/web.md state the same figures."""

MB = 1024 * 1024

REQUEST_BYTES = 64 * MB
UNPACKED_BYTES = 128 * MB
FILES = 10_000
NAME_LENGTH = 500
OVERLAY_BYTES = MB // 4
FETCHED_MEMBERS = 500

KEPT_BYTES = 512 * MB
KEPT_UPLOADS = 500
KEPT_SECONDS = 2 * 60 * 60
