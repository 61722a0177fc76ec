# Publishes the course's site. In the repository's settings:
#   Pages: choose "GitHub Actions" as the source.
#   Secrets and variables, Actions, Variables: set COURSEGEN to what pip should install,
#   such as the git+https address of coursegen, or the path of its wheel in this repository.
# A public repository shows its sources to everybody, withheld solutions and exams included.
name: Publish the site

on:
  push:
    branches: [main, master]
  schedule:
    - cron: "17 0 * * *" # daily, so that a release date takes effect without a push
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency:
  group: pages

jobs:
  publish:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.13"
      - run: pip install "${COURSEGEN:?set the repository variable COURSEGEN}"
        env:
          COURSEGEN: ${{ vars.COURSEGEN }}
      - run: coursegen site --out build/site
      - uses: actions/upload-pages-artifact@v3
        with:
          path: build/site
      - id: deployment
        uses: actions/deploy-pages@v4
