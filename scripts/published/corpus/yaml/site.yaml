# The pages of a site.
title: "A small \"site\""
defaults: &page
  layout: plain
  tags: [news, 'old news']
pages:
  - <<: *page
    body: |
      Two lines
      of text.
  - {name: about, weight: 2.5}
