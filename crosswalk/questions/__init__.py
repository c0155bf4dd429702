"""What a curator is asked, and the decisions that answer it."""
