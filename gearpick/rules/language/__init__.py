"""The expression language: its parser, its operators, its tables of factors and its conversions."""
