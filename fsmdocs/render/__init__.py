"""From a walkthrough to HTML, and from a diagram to SVG, TikZ and DOT."""
