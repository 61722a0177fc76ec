"""The course as a static web site, and its preview."""
