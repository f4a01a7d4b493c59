;;; emacs.el --- Run by .ci/editors on sample.bra, after the set-up of docs/editors.md  -*- lexical-binding: t -*-

(defun await (what done)
  (with-timeout (90 (error "Emacs: timed out waiting for %s" what))
    (while (not (funcall done)) (accept-process-output nil 0.1))))

(defun expect (what actual expected)
  (unless (equal actual expected) (error "Emacs: %s is %S" what actual)))

(defun go-to (text)
  (goto-char (point-min))
  (search-forward text)
  (goto-char (match-beginning 0)))

(setq eglot-sync-connect 90 eglot-connect-timeout 90)
(find-file "sample.bra")
;; Eglot connects after the next command, and in batch mode there is none.
(run-hooks 'post-command-hook)
(await "the server" #'eglot-current-server)
(flymake-start)
(await "a diagnostic" #'flymake-diagnostics)
(go-to "(!n+1")
(expect "the diagnostics" (mapcar #'flymake-diagnostic-beg (flymake-diagnostics)) (list (point)))

(go-to "whl")
(let ((hover (jsonrpc-request (eglot-current-server) :textDocument/hover
                              (eglot--TextDocumentPositionParams) :timeout 60)))
  (unless (string-match-p "whl" (plist-get (plist-get hover :contents) :value))
    (error "Emacs: no hover on whl")))

(go-to "square$")
(expect "the definition's line"
        (xref-location-line (xref-item-location (car (xref-backend-definitions 'eglot "square"))))
        1)

(eglot-format-buffer)
(goto-char (point-min))
(expect "the formatted line" (buffer-substring-no-properties (point) (line-end-position)) "square=.!arg*!arg;")

(eglot-shutdown (eglot-current-server))
(message "Emacs: passed")
