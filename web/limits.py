"""The limits on what the server accepts and keeps. docs/api.md and docs/web.md state the same figures."""

MB = 1024 * 1024

REQUEST_BYTES = 64 * MB
FILES = 10_000
NAME_LENGTH = 500
OVERLAY_BYTES = MB // 4
DECISIONS_BYTES = 4 * MB
FETCHED_MEMBERS = 500

# Each line limits an unpacked request: a base amount, a further amount for each byte sent, and a maximum.
# The most repetitive published record has 68 bytes and 1.7 elements to a zipped byte.
LEAST_UNPACKED_BYTES, UNPACKED_TO_A_BYTE, UNPACKED_BYTES = 4 * MB, 200, 128 * MB
LEAST_ELEMENTS, ELEMENTS_TO_A_BYTE, ELEMENTS = 20_000, 5, 2_000_000

KEPT_BYTES = 512 * MB
KEPT_UPLOADS = 500
KEPT_SECONDS = 2 * 60 * 60
