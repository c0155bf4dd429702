"""The parts of a PDS4 bundle that no rule writes: paths, inventories, provenance and the bundle label."""
