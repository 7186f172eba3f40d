//! The backend: documents, file formats, and the one request/response interface
