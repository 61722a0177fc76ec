"""The simplex methods. They know no language, format or file."""
