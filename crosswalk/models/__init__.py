"""What the models of both standards are built from: the base class, and the kinds of value."""
