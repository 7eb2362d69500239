"""The functions behind the commands. They print nothing and are safe to call from threads."""
