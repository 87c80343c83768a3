;; Plays the cases in the JSON file named on the command line, and replaces it with the answers.
;; Each case is a text with ‸ at point, and keys as `kbd' reads them.

(defun play-case (text keys)
  (switch-to-buffer (generate-new-buffer "case"))
  (text-mode)
  (buffer-disable-undo)
  (insert text)
  (goto-char (point-min))
  (search-forward "‸")
  (delete-char -1)
  (buffer-enable-undo)
  (setq kill-ring nil kill-ring-yank-pointer nil search-ring nil regexp-search-ring nil
        last-command nil this-command nil temporary-goal-column 0
        last-kbd-macro nil query-replace-defaults nil prefix-arg nil)
  (let ((failed (condition-case nil
                    (progn (execute-kbd-macro (kbd keys)) :false)
                  ((error quit) t))))
    (when isearch-mode (isearch-done))
    (prog1 (list :text (concat (buffer-substring (point-min) (point)) "‸"
                               (buffer-substring (point) (point-max)))
                 :failed failed)
      (kill-buffer))))

;; What an Emacs on a terminal has, and one in batch mode lacks.
(transient-mark-mode 1)
;; A search that fails rings the bell, which would end the macro but does not end typing.
(fset 'ding #'ignore)
(put 'upcase-region 'disabled nil)
(put 'downcase-region 'disabled nil)

(let* ((file (pop command-line-args-left))
       (coding-system-for-read 'utf-8)
       (coding-system-for-write 'utf-8)
       (cases (with-temp-buffer (insert-file-contents file) (json-parse-buffer)))
       (answers (mapcar (lambda (each) (play-case (gethash "text" each) (gethash "keys" each)))
                        cases)))
  (with-temp-file file (insert (json-serialize (vconcat answers)))))
