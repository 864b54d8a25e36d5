"""What builds the manual's reference and the Windows package. None of it is installed with gearpick."""
