"""A machine of many axes: its plan and its bill of materials."""
