# The scanner is for JSON with comments, and this suite is for JSON.
json/structure/line-comment: JSONC allows comments on purpose.
json/structure/block-comment: JSONC allows comments on purpose.
