"""The page's form, answer and plots for one drive."""
