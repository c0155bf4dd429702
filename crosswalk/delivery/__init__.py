"""An output folder as typed data.

`model.open_delivery` reads a folder and commits it. In between, `update.Update` decides what a run adds, replaces and
removes, and `finishing.completion.Completion` brings the inventories, bundles and versions up to date.
"""
