"""Plots: images and PDF files that show a data set."""
