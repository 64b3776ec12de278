'use strict';

const api = document.getElementById('api');

SwaggerUIBundle({
  domNode: api,
  url: api.dataset.url,
  deepLinking: true,
  defaultModelsExpandDepth: 0,
  // By default the document's address is sent to a validator on the internet.
  validatorUrl: null,
  // A request that is tried here goes with the session's cookie, and so needs the session's token.
  requestInterceptor: (request) => {
    request.headers['X-CSRF-Token'] = api.dataset.csrfToken;
    return request;
  },
  showMutatedRequest: false,
});
