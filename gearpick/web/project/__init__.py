"""The page's project: opening and saving it, its plan and its downloads."""
