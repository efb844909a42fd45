# The HTTP API and the page; docs/http.md describes them. Without this file, no port is opened.
# A request's token or origin is checked before it reaches any route. With useBodyHandler: false, the body of a POST is
# then streamed to a temporary file, within the limits on the size and number of uploads.

- route:
    id: http-convert
    from:
      uri: platform-http:/convert?httpMethodRestrict=POST&useBodyHandler=false
      steps:
        - to:
            uri: web:convert

- route:
    id: http-validate
    from:
      uri: platform-http:/validate?httpMethodRestrict=POST&useBodyHandler=false
      steps:
        - to:
            uri: web:validate

# Each view gets a route from this template: http-pmi for /pmi, http-products for /products. To change the route of one
# view, add a route of your own with its id or its path. Without the template, only the views that have a route are served.
- routeTemplate:
    id: http-view
    parameters:
      - name: view
    from:
      uri: "platform-http:/{{view}}?httpMethodRestrict=POST&useBodyHandler=false"
      steps:
        - to:
            uri: "web:{{view}}"

- route:
    id: http-submit
    from:
      uri: platform-http:/documents?httpMethodRestrict=POST&useBodyHandler=false
      steps:
        - to:
            uri: web:submit

- route:
    id: http-latest
    from:
      uri: platform-http:/documents?httpMethodRestrict=GET&useBodyHandler=false
      steps:
        - to:
            uri: web:latest

- route:
    id: http-health
    from:
      uri: platform-http:/health?httpMethodRestrict=GET&useBodyHandler=false
      steps:
        - to:
            uri: web:health

- route:
    id: http-metrics
    from:
      uri: platform-http:/metrics?httpMethodRestrict=GET&useBodyHandler=false
      steps:
        - to:
            uri: web:metrics

- route:
    id: http-openapi
    from:
      uri: platform-http:/openapi.json?httpMethodRestrict=GET&useBodyHandler=false
      steps:
        - to:
            uri: web:openapi

- route:
    id: http-page
    from:
      uri: platform-http:/?httpMethodRestrict=GET&useBodyHandler=false
      steps:
        - to:
            uri: web:page
