"""An exam as questions for Moodle and Canvas."""
