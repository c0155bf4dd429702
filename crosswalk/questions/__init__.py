"""The questions that a curator is asked, and the decisions that answer them."""
