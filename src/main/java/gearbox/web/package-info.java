/**
 * {@code gearbox serve}: turns a request into a call and a result into a reply. The server keeps nothing between
 * requests. The page's own files are the resources under {@code gearbox/web/page}.
 */
@NullMarked
package gearbox.web;

import org.jspecify.annotations.NullMarked;
