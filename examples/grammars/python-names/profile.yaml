# yaml-language-server: $schema=../../../harness/schemas/profile.json
name: python-tokenize
command: [python3, adapter.py]
suite: .
