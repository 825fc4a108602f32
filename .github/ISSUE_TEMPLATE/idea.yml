name: Idea
description: A job that a package should make easier, or a manual should explain
labels: [enhancement]
body:
  - type: textarea
    id: job
    attributes:
      label: What are you trying to do?
      description: Show how you write it today, and what is wrong with that.
    validations:
      required: true
  - type: textarea
    id: proposal
    attributes:
      label: How would you like to write it?
      description: If Rust or another library does it well, name the function.
