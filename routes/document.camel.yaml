# What happens to each document. The body is the original file, and the headers step.id and step.name identify it.
- route:
    id: document
    from:
      uri: direct:document
      steps:
        # Reads and checks it, and writes each format of --to and its PMI to temporary files.
        # Sets the headers step.status, step.errors and step.warnings.
        - to:
            uri: step:convert

        # Copies the results to the --out folder, if there is one.
        - to:
            uri: step:write

        # Steps of your own belong here: until step:publish has succeeded, any failure causes a retry.

        # Publishes in one transaction: the chunks on step.converted and step.pmi, a record on step.events and, if there
        # are errors, one on step.errors.
        - to:
            uri: step:publish

        - log:
            message: "${header[step.name]}: ${header[step.status]}, id ${header[step.id]}"
