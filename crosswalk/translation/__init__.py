"""What a transform sees: one record on its way to one output, and all that can be looked up for it."""
