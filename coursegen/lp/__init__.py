"""Linear programs, their forms and their certificates, in exact arithmetic."""
