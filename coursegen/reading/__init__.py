"""From the files that users bring to problems, courses and sheets, with located errors."""
