"""People and organisations: their names, and the Person records that stand for them."""

from crosswalk.identity.people.profiles import People, is_placeholder, is_unknown

__all__ = ["People", "is_placeholder", "is_unknown"]
