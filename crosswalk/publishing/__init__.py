"""Publish converted records into a checkout of one SPASE registry."""
