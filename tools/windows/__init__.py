"""The installer and the portable zip for Windows. `shipped/` holds the scripts that run there."""
