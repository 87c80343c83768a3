;; Plays the cases in the JSON file named on the command line, and replaces it with the answers.
;; Each case is a text with ‸ at point, keys as `kbd' reads them, and perhaps a mode and a
;; last keyboard macro: batch Emacs cannot record one from the keys.

;; Viper changes all buffers from then on, so its cases must come last.
(defun play-start-viper ()
  (setq viper-mode t viper-inhibit-startup-message t viper-expert-level 5
        viper-custom-file-name (make-temp-name "/nonexistent"))
  (let ((noninteractive nil))
    (require 'viper))
  (viper-change-state-to-vi))

(defun play-case (text keys mode macro)
  (switch-to-buffer (generate-new-buffer "case"))
  (pcase mode
    ("c" (c-mode) (setq c-basic-offset 2 indent-tabs-mode nil))
    ("lisp" (emacs-lisp-mode))
    ("python" (python-mode))
    ("viper" (text-mode) (play-start-viper))
    (_ (text-mode)))
  (clear-abbrev-table global-abbrev-table)
  (clear-abbrev-table text-mode-abbrev-table)
  (buffer-disable-undo)
  (insert text)
  (goto-char (point-min))
  (search-forward "‸")
  (delete-char -1)
  (buffer-enable-undo)
  (setq kill-ring nil kill-ring-yank-pointer nil search-ring nil regexp-search-ring nil
        last-command nil this-command nil temporary-goal-column 0
        last-kbd-macro (and macro (kbd macro)) query-replace-defaults nil prefix-arg nil
        register-alist nil killed-rectangle nil string-rectangle-history nil
        transient-mark-mode t)
  (let ((failed (condition-case nil
                    (progn (execute-kbd-macro (kbd keys)) :false)
                  ((error quit) t))))
    (when isearch-mode (isearch-done))
    (widen)
    (prog1 (list :text (concat (buffer-substring (point-min) (point)) "‸"
                               (buffer-substring (point) (point-max)))
                 :failed failed)
      (kill-buffer))))

;; What an Emacs on a terminal has, and one in batch mode lacks.
(transient-mark-mode 1)
;; A search that fails rings the bell, which would end the macro but does not end typing.
(fset 'ding #'ignore)
(put 'narrow-to-region 'disabled nil)
(put 'upcase-region 'disabled nil)
(put 'downcase-region 'disabled nil)

;; Words are completed from the case alone.
(setq dabbrev-check-other-buffers nil dabbrev-check-all-buffers nil)

(let* ((file (pop command-line-args-left))
       (coding-system-for-read 'utf-8)
       (coding-system-for-write 'utf-8)
       (cases (with-temp-buffer (insert-file-contents file) (json-parse-buffer)))
       (answers (mapcar (lambda (each)
                          (play-case (gethash "text" each) (gethash "keys" each)
                                     (gethash "mode" each) (gethash "macro" each)))
                        cases)))
  (with-temp-file file (insert (json-serialize (vconcat answers)))))
