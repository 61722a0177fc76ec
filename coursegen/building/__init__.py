"""From a course to a folder of documents, redoing only what has changed."""
