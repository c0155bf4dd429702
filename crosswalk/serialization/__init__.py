"""Models to XML, and XML to models."""
