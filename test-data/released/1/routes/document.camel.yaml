# What happens to each document. The body is the original file, and the headers step.id and step.name say which it is.
- route:
    id: document
    from:
      uri: direct:document
      steps:
        # Reads and checks it, and spools each format of --to and its PMI. Sets step.status, step.errors and step.warnings.
        - to:
            uri: step:convert

        # Copies the results to the --out folder, if there is one.
        - to:
            uri: step:write

        # Steps of your own belong here: until the next one has succeeded, a failure means another try.

        # One transaction: the chunks on step.converted and step.pmi, a record on step.events and, for errors, one on
        # step.errors.
        - to:
            uri: step:publish

        - log:
            message: "${header[step.name]}: ${header[step.status]}, id ${header[step.id]}"
