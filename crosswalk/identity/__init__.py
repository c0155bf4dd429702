"""Works out which SPASE resource and which PDS4 product are the same thing, and gives each its identifier."""
