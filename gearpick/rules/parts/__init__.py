"""Kinds of part: what each is, the rows that a job may take, and picking one."""
