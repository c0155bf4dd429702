"""The checks of a delivery, which test that its labels, inventories, manifests and files agree."""
