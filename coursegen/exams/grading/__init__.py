"""From answer sheets to a gradebook, feedback and a class report."""
