"""Archive a document as a Product_Document in its bundle's document collection."""
