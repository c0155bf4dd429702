"""Finish a delivery once its products are known: time spans, inventories, generated labels, versions and advice."""
