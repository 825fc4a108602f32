name: Bug
description: A wrong result, error or type, or something much slower than documented
labels: [bug]
body:
  - type: markdown
    attributes:
      value: If this could be a vulnerability, report it privately from the Security tab instead.
  - type: input
    id: package
    attributes:
      label: Package and version
      description: "`npm ls` shows both."
    validations:
      required: true
  - type: input
    id: environment
    attributes:
      label: Runtime
      description: Its version too. For a problem with types, add TypeScript's version and `moduleResolution`.
    validations:
      required: true
  - type: textarea
    id: program
    attributes:
      label: The smallest program that shows it
      render: typescript
    validations:
      required: true
  - type: textarea
    id: outcome
    attributes:
      label: What you expected, and what happened
    validations:
      required: true
